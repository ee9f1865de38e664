from backoffice.celery import app
from backoffice.timetable import running


@app.task
def tick() -> None:
    running.tick()
