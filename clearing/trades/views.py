from backoffice.access.roles import Right
from backoffice.pages.lists import ListPage
from backoffice.pages.views import DetailPage
from clearing.trades.models import Trade
from clearing.trades.tables import TradeTable


class Trades(ListPage):
    right = Right.READ
    title = "Trades"
    queryset = Trade.objects.all()
    table_class = TradeTable


class TradePage(DetailPage):
    right = Right.READ
    queryset = Trade.objects.all()
    template_name = "pages/detail.html"
