from backoffice.celery import app
from backoffice.clock import clock
from backoffice.notices import mail


@app.task
def send_mail() -> None:
    mail.send_waiting(clock.now())
