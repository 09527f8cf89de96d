format: 1
chapter: 13
topic: systems-of-working
title: Absolute and automatic block
parts:
  - text: >-
      Six systems of working are recognised, but only **absolute block** and **automatic block** are for general use.
      The other four need the Railway Board's permission. Both keep a space between trains. They differ in who makes
      sure of it.
    citation: IRISET S-1 13.3
  - text: >-
      In absolute block, two Station Masters do. No train leaves without Line Clear from the station ahead. That
      station gives it only when the last train has arrived complete, its signals are back at ON, and the line is
      clear to the first stop signal and for the block overlap beyond. On a single line nothing may be coming the
      other way.
    citation: IRISET S-1 13.4; GR 8.01
  - text: >-
      In automatic block, track circuits or axle counters do. A signal clears when the line is free to the next signal
      and {automatic_overlap_m} m past it. With four aspects, one clear section gives yellow, two give double yellow
      and three give green. On a single line a direction of traffic is set first, and every opposing signal stays at
      ON.
    citation: IRISET S-1 13.5.1, 13.5.6
    pictures: [automatic, semi-automatic]
  - text: >-
      Nobody stands by an automatic signal to authorise a train. At ON, the Loco Pilot stops and waits {wait_by_day_s}
      seconds by day or {wait_by_night_s} by night, whistles, and exchanges signals with the Guard. The train then
      goes on at no more than {past_automatic_kmh} km/h, or {past_automatic_poor_view_kmh} km/h with a poor view,
      ready to stop short of anything.
    citation: IRISET S-1 13.5.2; GR 9.02
  - text: >-
      A **semi-automatic** signal has an A marker that is lit only in automatic working. With it dark, this is a
      manual signal, and passing it at ON needs authority.
    citation: IRISET S-1 13.5.1
