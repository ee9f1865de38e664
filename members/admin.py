"""The changes that can be asked for from Django's admin."""

from django.contrib import admin

from backoffice.adminsite.requesting import RequestingAdmin
from backoffice.adminsite.site import site
from members import models


@admin.register(models.Member, site=site)
class MemberAdmin(RequestingAdmin):
    changing = ("change-member",)


@admin.register(models.Licence, site=site)
class LicenceAdmin(RequestingAdmin):
    adding = ("grant-licence",)
    changing = ("restrict-licence", "suspend-licence", "terminate-licence")


@admin.register(models.Suspension, site=site)
class SuspensionAdmin(RequestingAdmin):
    adding = ("suspend-licence",)
    changing = ("lift-suspension",)


@admin.register(models.MaximumAmount, site=site)
class MaximumAmountAdmin(RequestingAdmin):
    adding = changing = ("change-maximum-amount",)


@admin.register(models.SwapLine, site=site)
class SwapLineAdmin(RequestingAdmin):
    adding = changing = ("change-swap-line",)


@admin.register(models.NostroNomination, site=site)
class NominationAdmin(RequestingAdmin):
    adding = changing = ("nominate-account",)


@admin.register(models.NostroBank, site=site)
class BankAdmin(RequestingAdmin):
    changing = ("recognise-bank", "withdraw-recognition")


@admin.register(models.BankLimit, site=site)
class BankLimitAdmin(RequestingAdmin):
    adding = changing = ("change-bank-limit",)
