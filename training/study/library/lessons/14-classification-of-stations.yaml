format: 1
chapter: 14
topic: classification-of-stations
title: Classes of station
parts:
  - text: >-
      In absolute block, a station's class tells you what must be clear before it gives Line Clear, and which signals
      it must have. Class says nothing about speed or importance, and it is not used in automatic block.
    citation: IRISET S-1 14.1, 14.2
  - text: >-
      A **class A** station must have the reception line itself clear before it accepts a train. That is very safe,
      but leaves no freedom to shunt while a train is coming. It is found only with two-aspect signals: Warner, Home
      and Starter.
    citation: IRISET S-1 14.1, 14.2, 14.5
  - text: >-
      A **class B** station may give Line Clear first and clear a reception line afterwards, since the train can be
      held at the first stop signal. It needs a Distant, a Home and Starters with multiple aspects; with two aspects
      the first stop signal is an Outer.
    citation: IRISET S-1 14.1, 14.2
  - text: >-
      Only class B has a **station section**: the part in which shunting may go on after Line Clear is given. It
      begins beyond the block overlap. On a double line with multiple aspects, it runs from the outermost facing
      points or Block Section Limit Board to the last stop signal.
    citation: IRISET S-1 14.3
    pictures: [block-limit, shunting-limit]
  - text: >-
      A **class C** station, or block hut, only splits a long section. It has a Home and a warning signal, and no
      Starter. It accepts a train when the last one is complete, {hut_overlap_m} m past the Home and still going. An
      intermediate block post ranks as class C.
    citation: IRISET S-1 14.1, 14.6
  - text: >-
      A **class D** station is a halt, and takes no part in block working.
    citation: IRISET S-1 14.2
