"""Users of each role, and clients that are signed in as them."""

from django.test import Client
from django.utils import timezone
from rest_framework.test import APIClient

from backoffice.access import tokens
from backoffice.access.models import User

PASSWORD = "correct horse battery staple"


def make_user(*roles, member=None, username=None):
    """The user with these roles at this firm. Give a `username` for a second one of the kind."""
    username = username or "-".join([*roles, *([member.code.lower()] if member else [])])
    user = User.objects.filter(username=username).first()
    if user is None:
        name = username.replace("-", " ").capitalize()
        user = User(username=username, name=name, email=f"{username}@example.com", member=member)
        user.roles = [str(role) for role in roles]
        user.set_password(PASSWORD)
        user.save()
    return user


def signed_in(user, **options):
    client = Client(**options)
    client.force_login(user)
    return client


def api_client(user, rights=None):
    """A client with a token that carries all the user's rights, or only the given ones."""
    _, secret = tokens.issue(
        user, name="Tests", rights=rights or user.rights, days=1, actor=user, now=timezone.now()
    )
    client = APIClient()
    client.credentials(HTTP_AUTHORIZATION=f"Bearer {secret}")
    return client
