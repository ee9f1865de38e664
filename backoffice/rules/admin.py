from django.contrib import admin

from backoffice.adminsite.requesting import RequestingAdmin
from backoffice.adminsite.site import site
from backoffice.rules.models import ParameterValue


@admin.register(ParameterValue, site=site)
class ParameterAdmin(RequestingAdmin):
    adding = changing = ("change-parameter",)
