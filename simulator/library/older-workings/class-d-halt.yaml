format: 1
name: class-d-halt
bank: older-workings
order: 120
title: A halt with no signals
summary: Make a booked stop at a class D station.
briefing: >-
  You are the Loco Pilot of {number} {line}, a stopping train. Your next booked stop is Hirapur Halt, a class D
  station about two kilometres ahead. Make the stop, start again, and then finish the run.
line: upper-quadrant
role: T1.lp
minutes: 20
vary:
  - - {way: up, line: Up, signal: B.up.home, rear: "5600", near: ">8450", close: ">8665"}
    - {way: down, line: Down, signal: A.down.home, rear: "5500", near: "<8450", close: "<8235"}
  - [{number: "57121", kind: passenger}, {number: "77683", kind: demu}]
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
stage:
  - time {start}
  - train T1 at {signal} rear={rear} speed=45 kind={kind} number={number} halts=H
goals:
  - {text: Stop at Hirapur Halt., when: H train=T1}
  - {text: "Take {number} on.", when: T1 speed>20, in_turn: true}
solution:
  - until T1 chainage{near}
  - {do: T1.lp drive 15, why: No signal will stop you here. Go by the timetable and the engine stop board.}
  - until T1 chainage{close}
  - {do: T1.lp brake 3, why: Stop with the engine at the board., rule: SR 3.31(1)}
  - until H train=T1
  - {do: T1.lp drive 30, why: There is no fixed signal here. Start on the Guard's hand signal.}
  - until T1 speed>20
  - wait 60
