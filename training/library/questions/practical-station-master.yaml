format: 1
topic: practicals
title: "Practicals in the simulator"
questions:
  - id: practical-pass-a-train
    type: practical
    level: basic
    source: "GR 8.03(1)"
    text: "Take charge of a station on a double line, and deal with a train as the simulator's briefing asks."
    scenario: first-train
    explanation: "Give Line Clear only when its conditions are met, set the route, and get Line Clear from the station ahead before you take the last stop signal OFF."

  - id: practical-receive-a-train
    type: practical
    level: advanced
    source: "GR 3.69(3)"
    text: "Take charge of a station on a double line, and receive a train. Deal with whatever arises as the rules require."
    scenario: home-fails-at-on
    explanation: "When a Home will not clear, report it, secure the points, make sure that the line is clear, and admit the train by a prescribed authority."
