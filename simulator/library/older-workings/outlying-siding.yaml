format: 1
name: outlying-siding
bank: older-workings
order: 160
title: An outlying siding
summary: The Guard works a ground frame between stations.
briefing: >-
  You are the Guard of {number} {line}, which is booked to shunt at the {siding}. Nobody is posted there. Take the
  train in and out again, leave the points as they should be left, and send it on.
line: ghat
role: T1.guard
minutes: 60
vary:
  - - {way: up, line: Up, siding: quarry siding, signal: B.up.outer, rear: "4200", points: AB.siding, ask: "", released: key=in}
    - {way: down, line: Down, siding: timber siding, signal: B.down.outer, rear: "4000", points: BC.siding,
       ask: T1.guard siding unlock, released: key=out}
  - [{number: "N204", kind: boxn}, {number: "N318", kind: box}, {number: "N127", kind: boxnhs}]
  - [{start: "09:40"}, {start: "14:15"}, {start: "07:25"}]
stage:
  - time {start}
  - train T1 at {signal} rear={rear} speed=20 kind={kind} number={number}
  - order-siding T1 {points}
goals:
  - {text: Set the points for the siding., when: "{points} blades=reverse"}
  - {text: "Take {number} in.", when: T1 siding=going-in, in_turn: true}
  - {text: Bring it out again., when: T1 siding=coming-out, in_turn: true}
  - {text: Send it on its way., when: T1 siding=null, in_turn: true}
solution:
  - until T1 speed<0.1
  - wait 2
  - {do: "{ask}", why: This section has no token. Ask the station to transmit the key.}
  - until {points} {released}
  - {do: T1.guard siding unlock, why: Only the train that holds the section can unlock these points.}
  - T1.guard siding reverse
  - until {points} blades=reverse
  - {do: T1.guard siding in, why: The points are over. Signal the train in.}
  - wait 20
  - until T1 speed<0.1
  - wait 2
  - {do: T1.guard siding out, why: The work is done. Bring it out clear of the points.}
  - wait 20
  - until T1 speed<0.1
  - wait 2
  - {do: T1.guard siding normal, why: You answer for these points. Set them for the running line and lock them.}
  - until {points} blades=normal
  - T1.guard siding lock
  - T1.guard siding away
