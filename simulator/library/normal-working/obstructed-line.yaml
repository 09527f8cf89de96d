format: 1
name: obstructed-line
bank: normal-working
order: 90
title: Reception on an obstructed line
summary: Both lines are occupied, and a short train has to come in behind another.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. A goods train is on the
  {line} main line, and a DEMU at the far end of the {line} loop. {number} {line} is approaching, and the Controller
  wants it on the loop behind the DEMU. See under Failures whether the maintainer has any gear. When you have nothing
  left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, notice: "", sign: "", set_points: "", clamp: "", authority: "", pilot: "",
       call_on: B.sm route B.up.calling-on loop}
    - {way: up, line: Up, notice: notice B.up.calling-on 240, sign: B.sm disconnection B.up.calling-on sign,
       set_points: B.sm points B.101 reverse, clamp: B.sm clamp B.101,
       authority: B.sm issue T/509 T1 B.up.home line=loop, pilot: B.sm hand-signal B.up.home proceed, call_on: ""}
    - {way: down, line: Down, notice: "", sign: "", set_points: "", clamp: "", authority: "", pilot: "",
       call_on: B.sm route B.down.calling-on loop}
    - {way: down, line: Down, notice: notice B.down.calling-on 240, sign: B.sm disconnection B.down.calling-on sign,
       set_points: B.sm points B.104 reverse, clamp: B.sm clamp B.104,
       authority: B.sm issue T/509 T1 B.down.home line=loop, pilot: B.sm hand-signal B.down.home proceed, call_on: ""}
  - [{number: "77683", kind: demu}, {number: LE-30412, kind: light-engine}, {number: "67012", kind: emu}]
  - [{start: "09:40"}, {start: "14:15"}, {start: "06:55"}, {start: "22:30"}]
stage:
  - time {start}
  - "{notice}"
  - "{sign}"
  - train T2 at B.{way}.loop-starter rear=20 kind=demu number=77259
  - train T3 at B.{way}.main-starter rear=20 kind=box number=BOX-41
  - train T1 at B.{way}.distant rear=900 speed=60 kind={kind} number={number} halts=B
  - controller hold T2 T1
  - controller hold T3 T1
  - controller admit T1 loop
goals:
  - text: Bring {number} to a stand on the {line} loop.
    when: T1 berthed_on=B.{way}.loop
solution:
  - do: B.sm flag-obstruction B.{way}.loop
    why: The Home stays at ON. Send a pointsman to show Stop at least 45 m short of the DEMU.
    rule: GR 5.09(4)
  - do: "{set_points}"
    why: The calling-on signal is disconnected, so the train will be piloted in. Set the points for the loop.
  - do: "{clamp}"
    why: No signal will lock them, so see them clamped and padlocked.
    rule: SR 3.68.5
  - until B errands=0
  - until T1 standing_at=B.{way}.home
  - do: "{call_on}"
    why: The train has stopped at the Home. The calling-on signal tells it to come in ready to stop short.
  - do: "{authority}"
    why: The form for an obstructed line is T/509. T/369(3b) would not warn the Loco Pilot of what is ahead.
    rule: GR 5.09(2)
  - do: "{pilot}"
    why: The pointsman who delivered it signals the train in.
    rule: GR 5.09(2)
  - until T1 berthed_on=B.{way}.loop
