"""Sending a file through an upload page."""

from django.core.files.uploadedfile import SimpleUploadedFile


def preview(client, address, content, name="file.csv", **options):
    file = SimpleUploadedFile(name, content.encode() if isinstance(content, str) else content)
    return client.post(address, {"file": file, **options}, follow=True)


def press(client, page, step, **more):
    return client.post(page.request["PATH_INFO"], {"step": step, **more}, follow=True)


def load(client, address, content, name="file.csv", **options):
    """The page that confirming leads to, or the upload's own if it was refused."""
    page = preview(client, address, content, name, **options)
    return press(client, page, "confirm") if page.context["record"].status == "ready" else page
