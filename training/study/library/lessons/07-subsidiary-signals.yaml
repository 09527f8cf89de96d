format: 1
chapter: 7
topic: subsidiary-signals
title: Subsidiary signals, markers and boards
parts:
  - text: >-
      Subsidiary signals allow slow movements, and never promise a clear line. A **shunt signal** has its own post, or
      goes below any stop signal except the first. Two white lights are level for ON and slanting for OFF. Below a
      stop signal it is dark at ON.
    citation: IRISET S-1 7.3, 7.5; IRSEM 7.1.19
    pictures: [shunt-on, shunt-off, calling-on]
  - text: >-
      A **calling-on signal** is a small yellow light with a C marker, below a stop signal. Once the train has
      stopped, it authorises the Loco Pilot to draw past the red, ready to stop short of any obstruction. It is never
      put under the last stop signal.
    citation: IRISET S-1 7.10; IRSEM 7.1.18
  - text: >-
      A **co-acting signal** shares a post with the main signal and copies it, where something breaks the view. A
      **repeating signal** stands in rear and only reports it: yellow for ON, green for OFF.
    citation: IRISET S-1 7.11
  - text: >-
      **Markers** say which rule applies at ON. P is permissive, A automatic, G a gate signal and IB an intermediate
      block signal. A painted marker is always true. A lit one is true only while it is lit.
    citation: IRISET S-1 7.12
    pictures: [automatic, semi-automatic, gate]
  - text: >-
      A **route indicator** shows that the route diverges. Point and trap indicators show how points lie, but they are
      not signals and give no permission to move.
    citation: IRISET S-1 7.13, 7.15
  - text: >-
      A **Shunting Limit Board** on a single line, or a **Block Section Limit Board** on a double line, marks the end
      of the station section. A **goods warning board** stands {goods_warning_board_m} m before a stop signal, because
      goods trains take longer to stop.
    citation: IRISET S-1 7.16
    pictures: [goods-warning, passenger-warning]
