format: 1
chapter: 5
topic: designation-of-signals
title: The names of signals
parts:
  - text: >-
      A signal is named for the job that it does. **Reception signals** bring a train into a station, and **departure
      signals** send it out. In either direction a train meets the permissive signals first, then the reception stop
      signals, then the departure signals.
    citation: IRISET S-1 5.1, 5.2
  - text: >-
      With multiple aspects, a **Distant** warns of the **Home**, which is the first stop signal. Where trains need
      more than {second_distant_braking_m} m to stop, there are two warnings: the Distant and then the **Inner
      Distant**. With two-aspect signals the first of two reception stop signals is the **Outer**. A **Routing Home**
      is added where one Home cannot govern the whole approach.
    citation: IRISET S-1 5.2; IRSEM 7.1.13
    pictures: [distant, route]
  - text: >-
      A **Starter** lets a train leave its line. Where there is a further signal beyond the points, it is the
      **Advanced Starter**. Whichever is outermost is the **last stop signal**, and it alone admits a train to the
      block section. A Starter at OFF is good only as far as the next stop signal.
    citation: IRISET S-1 5.3, 5.5
  - text: >-
      With two Distants, learn the pairs. Double yellow then yellow: the Home is at ON. Double yellow twice: you are
      going into a loop. Green then double yellow: you will stop on the main line. Green twice: you are running
      through.
    citation: IRISET S-1 5.4; IRSEM 7.1.12
  - text: >-
      A lone Distant is yellow for a Home at ON, green for a run through on the main line, and otherwise double
      yellow. The older course notes give green for a stop on the main line; the manual now governs.
    citation: IRSEM 7.1.12
