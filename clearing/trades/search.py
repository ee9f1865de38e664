from backoffice.db.searching import Start
from backoffice.pages.finding import Hit, Searchable, register
from clearing.trades.models import Trade


def _hit(trade: Trade) -> Hit:
    facts = (trade.get_product_display(), trade.status, f"traded {trade.trade_date}", trade.reference)
    return Hit(trade.trade_id, trade.get_absolute_url(), " · ".join(filter(None, facts)))


register(
    Searchable(
        "Trades", Trade.objects.defer("record"), [Start("trade_id"), Start("reference")], _hit, order=20
    )
)
