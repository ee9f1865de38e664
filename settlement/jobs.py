from functools import partial

from backoffice.timetable.registry import Chore, Job, register
from settlement import instructions, missed_prefunding, prefunding, progress
from settlement.progress import CUT_OFF_JOB, PAY_OUT_JOB

register(
    Job(
        CUT_OFF_JOB,
        "CLS cut-off",
        "cls_cut_off",
        partial(progress.run_job, CUT_OFF_JOB),
        after_earlier=("issue-cycle",),
        cut_off=True,
    ),
    Job("prefunding", "Prefunding is debited", "novation_opens", prefunding.debit_excesses),
    Job(
        PAY_OUT_JOB,
        "CLS pay-out",
        "cls_pay_out",
        partial(progress.run_job, PAY_OUT_JOB),
        after=(CUT_OFF_JOB,),
        cut_off=True,
    ),
    Job(
        "prefunding-cut-off",
        "Prefunding cut-off",
        "prefunding_cut_off",
        missed_prefunding.cut_off,
        cut_off=True,
    ),
    Job("issue-cycle", "CLS instructions", "end_of_day", instructions.issue_next, after=("variation",)),
    Chore("Watching prefunding", missed_prefunding.review, (missed_prefunding.DEBITS,)),
    Chore("Settling CLS cycles", progress.advance_all),
    Chore("Following up failures to pay", progress.follow_up, progress.AFTERMATH),
)
