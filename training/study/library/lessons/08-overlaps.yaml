format: 1
chapter: 8
topic: overlaps
title: Overlaps
parts:
  - text: >-
      Even a careful Loco Pilot can misjudge a stop. So a length of track beyond a stop signal is kept clear before a
      train is allowed to approach that signal. This is the **overlap**, which the General Rules call the *adequate
      distance*. It is a margin for error, far shorter than a braking distance, and it does not vary with speed or
      gradient.
    citation: IRISET S-1 8.1
  - text: >-
      The **block overlap** lies beyond the first stop signal. It must be clear before Line Clear is given. It is
      {block_overlap_m} m with multiple-aspect signals and {two_aspect_block_overlap_m} m with two-aspect signals.
    citation: IRISET S-1 8.1; IRSEM 7.1.8
  - text: >-
      The **signal overlap** lies beyond the next stop signal, and must be clear before the signal in rear is taken
      OFF. For a Home on a double line it is measured from the Starter; on a single line, from the trailing points. It
      is {signal_overlap_m} m with multiple aspects and {two_aspect_signal_overlap_m} m with two. A sand hump of
      approved design can take its place.
    citation: IRISET S-1 8.1; IRSEM 7.1.9
  - text: >-
      Why the difference? With multiple aspects, every red is announced by a yellow, and the train arrives already
      under control. It is the warning that earns the shorter overlap, and not the change from arms to lamps. Shorter
      overlaps bring signals closer in, and so save time.
    citation: IRISET S-1 8.2
    pictures: [yellow, red]
  - text: >-
      Two cases stand apart. At a class C station the last train must be {hut_overlap_m} m past the Home, whatever the
      signalling. In automatic block on a double line, each signal needs {automatic_overlap_m} m clear beyond the
      next.
    citation: IRISET S-1 8.1, 14.1
