format: 1
chapter: 19
topic: section-capacity
title: Section capacity
try_it: [page:capacity]
parts:
  - text: >-
      **Section capacity** is the greatest number of trains that can be run over a section in a day. On a single line
      it is given as so many each way. Every through train must pass the block section that takes longest, so that one
      section limits the whole line.
    citation: IRISET S-1 19.1
  - text: >-
      A train ties up a section for its **running time** and then for the **block operation time**: closing the
      section, obtaining Line Clear and setting the route for the next. The second is usually taken as
      {block_operation_min} minutes.
    citation: IRISET S-1 19.1
  - text: >-
      **Scott's formula** divides the minutes of the day by the sum of those two, using the slowest train. It keeps
      {scott_efficiency_percent} per cent of the answer, to allow for everyday losses. On a single line the result is
      halved, since the two directions share the track.
    citation: IRISET S-1 19.1
  - text: >-
      **Steinbeck's formula** works on a cycle of one train each way, with the waiting time included, and keeps
      {steinbeck_efficiency_percent} per cent. Nothing is halved. Formulae ignore the real loops and gradients, so
      **charting** is better: plot the passenger trains, then fit as many goods paths as possible into the gaps.
    citation: IRISET S-1 19.1
  - text: >-
      Each improvement works on one term. Splitting the worst section, or running faster, cuts the running time.
      Tokenless instruments, panels and centralised control cut the block operation time. Better operating raises the
      share of paths that can really be used. More paths are only a means: the aim is to carry more passengers and
      freight.
    citation: IRISET S-1 19.2, 19.3
