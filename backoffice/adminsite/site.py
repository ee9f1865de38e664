"""The admin site. It knows no superuser or staff flag, only the house's rights."""

from importlib import import_module

from django.apps import apps
from django.conf import settings
from django.contrib import admin
from django.http import HttpRequest
from django.urls import URLPattern, URLResolver, include, path
from django.utils.module_loading import module_has_submodule

from backoffice.access.declarations import all_need
from backoffice.access.roles import Right
from backoffice.adminsite.reading import ReadOnlyAdmin, may

# Waiting mail holds the links with which users choose their passwords, and a committee's papers are its own.
SECRET_MODELS = {"notices.Mail", *(f"committees.{name}" for name in ("Paper", "Motion", "Vote", "Minutes"))}
# Bids are sealed.
SECRET_MODELS |= {"defaults.Bid"}


class HouseAdminSite(admin.AdminSite):
    site_title = site_header = f"{settings.HOUSE_NAME} admin"
    index_title = "Records"
    index_template = "admin/records.html"

    def has_permission(self, request: HttpRequest) -> bool:
        return may(request, Right.READ_HOUSE)

    def get_urls(self) -> list[URLResolver | URLPattern]:
        """The lists and records only: everyone signs in on the one sign-in page."""
        self._register_house_models()
        routes: list[URLResolver | URLPattern] = [
            path("", self.admin_view(self.index), name="index"),
            path("jsi18n/", self.admin_view(self.i18n_javascript), name="jsi18n"),
            path("<slug:app_label>/", self.admin_view(self.app_index), name="app_list"),
            *(
                path(f"{model._meta.app_label}/{model._meta.model_name}/", include(options.urls))
                for model, options in self._registry.items()
            ),
        ]
        return all_need(Right.READ_HOUSE, routes)

    def _register_house_models(self) -> None:
        """An app's `admin` module registers what can be asked for. All its other models are read-only."""
        for app in apps.get_app_configs():
            if app.name not in settings.HOUSE_APPS:
                continue
            if module_has_submodule(app.module, "admin"):
                import_module(f"{app.name}.admin")
            for model in app.get_models():
                hidden = model._meta.label in SECRET_MODELS or model._meta.is_composite_pk
                if not (hidden or self.is_registered(model)):
                    self.register(model, ReadOnlyAdmin)


site = HouseAdminSite()
