"""The committees through the API. What takes four eyes is asked for at `requests/`."""

from members.committees.api import committees, meetings, people

urlpatterns = [*committees.urlpatterns, *people.urlpatterns, *meetings.urlpatterns]
