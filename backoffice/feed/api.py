"""Polling the feed."""

from typing import Any

from django.db.models import QuerySet
from django.urls import path, resolve, reverse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from backoffice.access.declarations import meets, need_of
from backoffice.access.roles import Right
from backoffice.api.endpoints import Endpoint
from backoffice.api.paging import LimitField
from backoffice.feed import reading
from backoffice.feed.models import FeedEvent
from backoffice.feed.topics import ROUTES

_NOW = "now"


class PollSerializer(serializers.Serializer[Any]):
    cursor = serializers.RegexField(
        rf"^([0-9]{{1,18}}|{_NOW})$",
        default="0",
        help_text=f"That of your last answer. Without one the feed starts at its beginning, or with `{_NOW}` "
        "at its end.",
        error_messages={"invalid": f"Use the `cursor` of an earlier answer as it is, or `{_NOW}`."},
    )
    limit = LimitField()
    topic = serializers.ListField(
        child=serializers.ChoiceField(sorted(ROUTES)), required=False, help_text="It may be repeated."
    )


class FeedEventSerializer(serializers.ModelSerializer[FeedEvent]):
    cursor = serializers.CharField(source="position", help_text="Its own. Poll with it to go on after it.")
    topic = serializers.ChoiceField(sorted(ROUTES))
    change = serializers.CharField(help_text="The record's new status, or how it came about.")
    url = serializers.SerializerMethodField(help_text="Where the record is, as it stands now.")

    class Meta:
        model = FeedEvent
        fields = ["cursor", "topic", "change", "record", "url", "recorded_at"]

    def get_url(self, event: FeedEvent) -> str:
        return str(
            self.context["request"].build_absolute_uri(reverse(ROUTES[event.topic], args=[event.record]))
        )


class FeedSerializer(serializers.Serializer[reading.Batch]):
    results = FeedEventSerializer(source="events", many=True)
    cursor = serializers.CharField(help_text="Keep it once you have dealt with the results.")
    more = serializers.BooleanField(help_text="Ask again at once, even if there were no results.")


class Feed(Endpoint):
    """What has happened to the records that you may read, oldest first. No event is ever skipped."""

    right = (Right.READ, Right.SUBMIT_TRADES)
    serializer_class = FeedSerializer

    @extend_schema(parameters=[PollSerializer])
    def get(self, request: Request) -> Response:
        poll = PollSerializer().run_validation(request.query_params)
        after = reading.end() if poll["cursor"] == _NOW else int(poll["cursor"])
        topics = [each for each in poll.get("topic") or ROUTES if meets(self.user, need_of(_endpoint(each)))]
        return self.answer(reading.read(after, poll["limit"], topics, self._readable))

    def _readable(self, topic: str) -> QuerySet[Any]:
        return _endpoint(topic)(request=self.request).get_queryset()


def _endpoint(topic: str) -> type[Endpoint]:
    endpoint: type[Endpoint] = vars(resolve(reverse(ROUTES[topic], args=[0])).func)["view_class"]
    return endpoint


urlpatterns = [path("feed/", Feed.as_view(), name="events")]
