"""What a user keeps about a list: saved views and a choice of columns. Neither changes the house's books."""

from typing import Any
from urllib.parse import parse_qsl, urlencode

from django import forms
from django.urls import Resolver404, resolve

from backoffice.access.declarations import meets, need_of
from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.models import ColumnChoice, SavedView
from backoffice.pages.views import FormPage
from rulebook.errors import Refused

MOST_VIEWS = 20


class ListForm(forms.Form):
    """Names a list that the user may open, and how it stands."""

    path = forms.CharField(max_length=200, widget=forms.HiddenInput)
    query = forms.CharField(max_length=1500, required=False, widget=forms.HiddenInput)
    columns = forms.Field(required=False, widget=forms.MultipleHiddenInput)

    def __init__(self, *arguments: Any, user: User, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.user = user

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        try:
            match = resolve(data.get("path", ""))
        except Resolver404:
            match = None
        view: type = getattr(match.func, "view_class", object) if match else object
        if not (match and issubclass(view, ListPage) and meets(self.user, need_of(view))):
            raise forms.ValidationError("This is no list that you may open.")
        columns = [name for name in view.table_class.base_columns if name in data.get("columns", ())]
        return data | {"page": match.view_name, "columns": columns}


class ViewForm(ListForm):
    name = forms.CharField(max_length=40)


class Preference(FormPage):
    right = Right.READ
    form_class: type[ListForm] = ListForm
    http_method_names = ["post"]

    def form_options(self) -> dict[str, Any]:
        return {"user": self.user}


class SaveView(Preference):
    """Saving under a name that is taken replaces that view."""

    title = "Save a view"
    form_class = ViewForm

    def perform(self, data: dict[str, Any]) -> SavedView:
        own = {"owner": self.user, "path": data["path"]}
        if SavedView.objects.filter(**own).exclude(name=data["name"]).count() >= MOST_VIEWS:
            raise Refused(f"A list holds {MOST_VIEWS} saved views at most. Delete one first.")
        query = _with_columns(data["query"], data["columns"])
        return SavedView.objects.update_or_create(**own, name=data["name"], defaults={"query": query})[0]


class DeleteView(Preference):
    title = "Delete a view"
    form_class = ViewForm
    submit_label = "Delete"
    done_message = "The view is deleted."

    def perform(self, data: dict[str, Any]) -> str:
        SavedView.objects.filter(owner=self.user, path=data["path"], name=data["name"]).delete()
        return str(data["path"])


class ChooseColumns(Preference):
    """With no column ticked, or with `reset`, the list has its usual ones again."""

    title = "Choose columns"

    def perform(self, data: dict[str, Any]) -> str:
        own = {"owner": self.user, "page": data["page"]}
        if data["columns"] and "reset" not in self.request.POST:
            ColumnChoice.objects.update_or_create(**own, defaults={"columns": data["columns"]})
        else:
            ColumnChoice.objects.filter(**own).delete()
        return f"{data['path']}?{_with_columns(data['query'], [])}".removesuffix("?")


def _with_columns(query: str, columns: list[str]) -> str:
    kept = [(name, value) for name, value in parse_qsl(query) if name != "columns"]
    return urlencode([*kept, ("columns", ",".join(columns))] if columns else kept, safe=",")
