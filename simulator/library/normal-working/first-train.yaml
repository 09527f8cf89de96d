format: 1
name: first-train
bank: normal-working
order: 10
title: Your first train
summary: A guided run that teaches the controls of the panel, the block panel and the clock.
briefing: >-
  You are the Station Master on duty at Bhimsagar. Passenger train 57121 Up is ready to leave Amarkot Road. Receive it
  on the Up loop, and send it on to Chandanwadi after its halt.
line: double-distant
role: B.sm
minutes: 90
stage:
  - time 09:00
  - train T1 at A.up.main-starter rear=20 number=57121 halts=B on=loop
  - B.sm key out
goals:
  - text: Bring 57121 to a stand on the Up loop.
    when: T1 berthed_on=B.up.loop
  - text: Send it on to Chandanwadi.
    when: BC.up.block state=train-on-line
guide:
  - text: The panel is locked while the Station Master's key is out. Click the key to put it in.
    points_to: B
    when: B key_in=true
  - text: >-
      Amarkot Road will ask for Line Clear on the block telephone. See that Line Closed, Line Free, SNK and SNOEK are
      lit on that block panel, then give Line Clear, reading the next number from your private number sheet.
    points_to: AB.up.block
    when: AB.up.block state=line-clear|train-on-line
  - text: >-
      Every signal and set of points has a menu. Click Home signal S1 and set the route to the Up loop. Points 101
      flash as they move; then the route lights up and the signal clears.
    points_to: B.up.home
    when: B.up.home route_indicator=true
  - text: The train is starting. Wait for it to enter the block section, or press "Skip to next event".
    points_to: AB.up.block
    when: AB.up.block state=train-on-line|closing|closed
  - text: The section buzzer tells you that the train is on its way. Press ACKN on the block panel to silence it.
    points_to: AB.up.block
    when: AB.up.block receiver_buzzer=false
  - text: >-
      Raise the speed of the clock, or skip, until the train is in. Tracks turn red under it, it puts the Home back to
      ON, and the route is released behind it.
    points_to: B.up.loop
    when: T1 berthed_on=B.up.loop
  - text: Now call Chandanwadi on the telephone, and ask for Line Clear.
    points_to: C
    when: BC.up.block given=true
  - text: Chandanwadi has given its private number. Press Bell with TGT to take Line Clear.
    points_to: BC.up.block
    when: BC.up.block state=line-clear
  - text: Departure signals are taken OFF from the outermost inwards. Set the route from Advanced Starter S7.
    points_to: B.up.advanced-starter
    when: B.up.advanced-starter aspect=green
  - text: >-
      Set the route from loop Starter S5. If it is refused, read why: the overlap of the Home stays locked for a time
      after a train arrives. "Why not?" in a signal's menu explains it at any moment.
    points_to: B.up.loop-starter
    when: B.up.loop-starter aspect=yellow
  - text: Let the train finish its halt and leave.
    points_to: BC.up.block
    when: BC.up.block state=train-on-line
solution:
  - wait 10
  - B.sm key in
  - B.sm give-line-clear AB.up.block
  - wait 30
  - B.sm route B.up.home loop
  - wait 720
  - B.sm ask-line-clear BC.up.block T1
  - wait 10
  - B.sm take-line-clear BC.up.block
  - B.sm route B.up.advanced-starter
  - B.sm route B.up.loop-starter
  - wait 180
