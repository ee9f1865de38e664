from django.urls import path

from clearing.movements.views import asking, deliveries, movements

urlpatterns = [
    path("margin/pools/<slug:code>/deposit/", asking.Deposit.as_view(), name="deposit"),
    path("margin/pools/<slug:code>/withdraw/", asking.Withdraw.as_view(), name="withdraw"),
    path("margin/pools/<slug:code>/substitute/", asking.Substitute.as_view(), name="substitute"),
    path("margin/pools/<slug:code>/transfer/", asking.Transfer.as_view(), name="transfer"),
    path("margin/pools/<slug:code>/movements/", movements.OfPool.as_view(), name="of-pool"),
    path("collateral/", movements.Movements.as_view(), name="list"),
    path("collateral/under-way/", movements.UnderWay.as_view(), name="under-way"),
    path("collateral/<int:pk>/", movements.MovementPage.as_view(), name="detail"),
    path("collateral/<int:pk>/approve/", movements.Approve.as_view(), name="approve"),
    path("collateral/<int:pk>/reject/", movements.Reject.as_view(), name="reject"),
    path("collateral/<int:pk>/cancel/", movements.Cancel.as_view(), name="cancel"),
    path("collateral/deliveries/", deliveries.Deliveries.as_view(), name="deliveries"),
    path("collateral/deliveries/<int:pk>/confirm/", deliveries.Confirm.as_view(), name="confirm"),
    path("collateral/deliveries/<int:pk>/fail/", deliveries.Fail.as_view(), name="fail"),
]
