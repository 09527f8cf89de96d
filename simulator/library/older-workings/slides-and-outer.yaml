format: 1
name: slides-and-outer
bank: older-workings
order: 40
title: The Station Master and the cabins
summary: Order a route from the cabins, and control it with a slide.
briefing: >-
  You are the Station Master at Bhairampur. Two cabins work the points and the lower-quadrant signals on your orders.
  {number} {line} is in the section, and is booked to stop on the {line} {road_name}. Receive it, and put the slide
  back.
line: two-aspect
role: B.sm
minutes: 40
vary:
  - - {way: up, line: Up, road: main, road_name: main line, slide: "1"}
    - {way: up, line: Up, road: loop, road_name: loop, slide: "2"}
    - {way: down, line: Down, road: main, road_name: main line, slide: "6"}
    - {way: down, line: Down, road: loop, road_name: loop, slide: "7"}
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
stage:
  - time {start}
  - train T1 at B.{way}.outer rear=3500 speed=50 kind={kind} number={number} halts=B on={road}
goals:
  - {text: "Bring {number} to a stand on the {line} {road_name}.", when: "T1 berthed_on=B.{way}.{road}"}
  - {text: Put the slide back., when: "B.slides.{slide} reversed=false", in_turn: true}
guide:
  - text: Set the route from the Home to the {line} {road_name}. That pulls your slide, and tells both cabins.
    points_to: B.{way}.home
    when: B.{way}.home aspect=green
  - text: The Home is OFF. Now have the Outer, the upper arm of the first post, taken OFF. Leave the Warner below it alone.
    points_to: B.{way}.outer
    when: B.{way}.outer aspect=green
  - text: Watch the train in. Each arm goes back to ON as it passes.
    when: T1 berthed_on=B.{way}.{road}
  - text: A slide serves one train. Open Slides on the desk, and push {slide} in.
    when: B.slides.{slide} reversed=false
solution:
  - {do: "B.sm route B.{way}.home {road}", why: "Your slide lets the cabins set this line, and no other."}
  - until B.{way}.home aspect=green
  - {do: "B.sm route B.{way}.outer", why: "The Outer follows the Home. The Warner stays at ON for a train that is to stop."}
  - until T1 berthed_on=B.{way}.{road}
  - {do: "B.sm slide {slide} in", why: A slide serves one train.}
