from typing import Any

from django.core.management.base import BaseCommand

from backoffice.clock import clock
from backoffice.monitoring import fitness
from backoffice.timetable.overview import in_trouble
from backoffice.timetable.running import tick


class Command(BaseCommand):
    help = "Does the chores and the jobs that are due, once. It needs neither beat, a worker nor Redis."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        fitness.exit_unless_fit()
        tick(wait=True)
        trouble = [f"{line.run}: {line.state}. {line.run.outcome}" for line in in_trouble(clock.now())]
        self.stdout.write("\n".join(trouble) or "No job has failed or is overdue.")
