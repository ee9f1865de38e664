"""Following the API's feed, as a member's program would."""

from tests.users import api_client


class Follower:
    def __init__(self, user, cursor="0"):
        self.client, self.cursor = api_client(user), cursor

    def poll(self, **query):
        """All that is new, in as many calls as it takes."""
        events = []
        while True:
            page = self.client.get("/api/v1/feed/", {"cursor": self.cursor, **query}).json()
            events, self.cursor = events + page["results"], page["cursor"]
            if not page["more"]:
                return events

    def subjects(self, **query):
        return [self.client.get(event["url"]).json()["subject"] for event in self.poll(**query)]
