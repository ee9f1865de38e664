from django_tables2 import Column, TemplateColumn

from backoffice.pages.tables import StatusColumn, Table


class AccountTable(Table):
    code = Column("Account")
    member = Column("Member", accessor="pool__agreement__member", linkify=True)
    kind = Column("Kind", accessor="pool__agreement__kind")
    client = Column("Client", accessor="pool__agreement__client_name")
    client_identifier = Column()
    pool = Column("Margin pool", linkify=True)
    purpose = Column("Sub pool for", accessor="pool__purpose")
    status = StatusColumn(order_by="closed_on")
    close = TemplateColumn(template_name="members/close_account.html", verbose_name="", orderable=False)
