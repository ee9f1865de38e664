from django_tables2 import Column

from backoffice.pages.tables import StatusColumn, Table


class UserTable(Table):
    username = Column(linkify=True)
    name = Column()
    member = Column(order_by="member__code")
    role_names = Column("Roles")
    email = Column("Mail address")
    state = StatusColumn(order_by="is_active")
