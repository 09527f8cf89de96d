format: 1
name: slot-for-a-goods-line
bank: older-workings
order: 20
title: One slot lever for two goods lines
summary: Give a slot from the far cabin, for the line that is nominated.
briefing: >-
  You are the cabinman in the East cabin at Bhairampur. The West cabin works the Up Home, but needs your slot. Goods
  train {number} is to be received on {road_name}. One lever slots both goods lines, and the lie of your points
  chooses between them.
line: two-aspect
role: B.east.cabinman
minutes: 40
vary:
  - - {road: loop3, road_name: goods line 2, left: "", set: B.east.cabinman pull B.113}
    - {road: loop2, road_name: goods line 1, left: B.sm points B.113 reverse, set: B.east.cabinman restore B.113}
  - [{number: "N204", kind: boxn}, {number: "N318", kind: box}, {number: "N127", kind: boxnhs}]
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
stage:
  - time {start}
  - "{left}"
  - wait 20
  - train T1 at B.up.outer rear=3000 speed=40 kind={kind} number={number} halts=B on={road}
goals:
  - {text: "Give the slot for {road_name}.", when: "B.east.17 given_for={road}"}
  - {text: "See {number} in.", when: T1 berthed_at=B}
  - {text: Put the slot lever back., when: B.east.17 reversed=false, in_turn: true}
solution:
  - wait 10
  - {do: "{set}", why: "The slide shows which line is wanted. Set your points for it first, since the slot will lock them."}
  - wait 10
  - {do: B.east.cabinman pull 17, why: Your end of the line is clear. Give the slot.}
  - {do: until T1 berthed_at=B, why: The slot stays given until the whole train is in and at a stand.}
  - {do: B.east.cabinman restore 17, why: "The train has used the slot up. It must go back before it can be given again."}
