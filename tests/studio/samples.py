RECEIVE = """\
format: 1
name: receive
bank: own
title: Receive a train
summary: Receive a train.
briefing: Receive it on the {road} line.  # The seed picks the line.
line: double-distant
role: B.sm
minutes: 20
vary: [[{road: main}, {road: loop}]]
stage:
  - train T1 at B.up.home rear=20 halts=B on={road}
goals:
  - {text: Bring it in., when: "T1 berthed_on=B.up.{road}"}
solution: ["B.sm route B.up.home {road}", "until T1 berthed_on=B.up.{road}"]
"""


def refusal(reply):
    """Where the first problem is, and what it says."""
    assert reply.status_code == 422, reply.content
    problem = reply.json()["problems"][0]
    return problem["at"], problem["message"]
