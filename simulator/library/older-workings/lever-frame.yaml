format: 1
name: lever-frame
bank: older-workings
order: 10
title: Your first lever frame
summary: Receive a train from an end cabin, one lever at a time.
briefing: >-
  You are the cabinman in the {cabin} at Bhairampur, a station with lower-quadrant semaphores. {number} {line} is on
  its way, and is booked to stop on the loop. Carry out the Station Master's orders. Each plate lists the levers to
  pull first.
line: two-aspect
role: B.{end}.cabinman
minutes: 40
vary:
  - - {way: up, line: Up, end: west, cabin: West cabin, points: "8", lock: "7", other_lock: "11", home: "4", outer: "2"}
    - {way: down, line: Down, end: east, cabin: East cabin, points: "12", lock: "11", other_lock: "13", home: "18", outer: "20"}
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "09:40"}, {start: "14:15"}, {start: "07:25"}]
stage:
  - time {start}
  - train T1 at B.{way}.outer rear=3500 speed=50 kind={kind} number={number} halts=B on=loop
goals:
  - {text: "Bring {number} to a stand on the {line} loop.", when: "T1 berthed_on=B.{way}.loop"}
  - {text: Put the signal levers back., when: "B.{end}.{home} reversed=false", in_turn: true}
guide:
  - text: Points come first, and their levers are black. Pull {points} to set them for the loop.
    points_to: B.{end}.{points}
    when: B.{end}.{points} reversed=true
  - text: Blue levers lock facing points. When the points have stopped moving, pull {lock}.
    points_to: B.{end}.{lock}
    when: B.{end}.{lock} reversed=true
  - text: The train faces one more set of points. Lock it with {other_lock}.
    points_to: B.{end}.{other_lock}
    when: B.{end}.{other_lock} reversed=true
  - text: Red levers work stop signals. When the slide and slot indicators above {home} both slant, pull it.
    points_to: B.{end}.{home}
    when: B.{way}.home aspect=green
  - text: The Home releases the Outer. Pull {outer}, and leave the Warner at ON, since the train is to stop.
    points_to: B.{end}.{outer}
    when: B.{way}.outer aspect=green
  - text: Watch the train in. Each arm goes back to ON as it passes.
    when: T1 berthed_on=B.{way}.loop
  - text: Levers go back in the opposite order. Put back {outer}, and then {home}.
    points_to: B.{end}.{outer}
    when: B.{end}.{home} reversed=false
solution:
  - wait 5
  - {do: "B.{end}.cabinman pull {points}", why: Set the points for the loop.}
  - until B.{way}.facing-points position=reverse
  - {do: "B.{end}.cabinman pull {lock}", why: Lock each set of points that the train will face.}
  - B.{end}.cabinman pull {other_lock}
  - wait 15
  - {do: "B.{end}.cabinman pull {home}", why: "The slide and the far cabin's slot are given, so take OFF the Home."}
  - {do: "B.{end}.cabinman pull {outer}", why: The Outer follows the Home.}
  - until T1 berthed_on=B.{way}.loop
  - {do: "B.{end}.cabinman restore {outer}", why: Levers go back in the opposite order.}
  - B.{end}.cabinman restore {home}
