from backoffice.db.locks import lock_until_commit


def lock_cash() -> None:
    """Keep confirmations out until the commit, so that payments and balances hold still while we decide.

    Whoever also locks margin pools takes this lock first.
    """
    lock_until_commit("cash")
