format: 1
name: central-cabin
bank: older-workings
order: 30
title: A run through from a central cabin
summary: Modified lower quadrant, with the Warner below the main Home.
briefing: >-
  You are the cabinman at Birsanagar, on a single line with modified lower-quadrant signals. {number} {line} is to run
  through on the main line, and the Station Master has Line Clear for it. Take OFF every signal that it needs for a
  clear run.
line: modified-lower-quadrant
role: B.cabin.cabinman
minutes: 30
vary:
  - - {way: up, line: Up, onward: BC.up.block, lock: "10", other_lock: "12"}
    - {way: down, line: Down, onward: AB.down.block, lock: "16", other_lock: "14"}
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
stage:
  - time {start}
  - train T1 at B.{way}.distant rear=4500 speed=50 kind={kind} number={number}
  - line-clear {onward}
goals:
  - {text: "Show {number} that it may run through.", when: "B.{way}.warner aspect=green"}
  - {text: Take OFF the Distant., when: "B.{way}.distant aspect=green"}
  - {text: "See {number} through.", when: "{onward} train=T1"}
solution:
  - {do: "B.cabin.cabinman pull {lock}", why: Lock each set of points that the train will face.}
  - B.cabin.cabinman pull {other_lock}
  - wait 20
  - {do: "B.cabin.cabinman pull B.{way}.home main", why: The Station Master has pulled the slide for the main line.}
  - {do: "B.cabin.cabinman pull B.{way}.distant", why: The Home releases the Distant.}
  - wait 20
  - {do: "B.cabin.cabinman pull B.{way}.advanced-starter", why: Take OFF the departure signals from the outermost inwards.}
  - B.cabin.cabinman pull B.{way}.main-starter
  - wait 5
  - {do: "B.cabin.cabinman pull B.{way}.warner", why: The Warner comes last. It says that every signal ahead is OFF.}
  - until {onward} train=T1
