format: 1
chapter: 9
topic: braking-distance
title: Braking distance
try_it: [page:calculators]
parts:
  - text: >-
      **Braking distance** is how far a train runs from the moment the brakes are applied until it stands. The
      distance run while the Loco Pilot sees and reacts comes on top of it.
    citation: IRISET S-1 9.1, 10.2
  - text: >-
      An **emergency** application uses all the brake power at once, and gives the shortest stop that the train can
      make. A **service** application shuts off power and brakes gently, so that passengers are not thrown about. It
      needs more room. Everyday working must never depend on an emergency stop.
    citation: IRISET S-1 9.1
  - text: >-
      **Speed** matters most. The brakes must absorb the train's energy, so twice the speed needs about four times the
      distance. A modest rise in the speed of a line can mean moving its signals.
    citation: IRISET S-1 9.1
  - text: >-
      A **falling gradient** works against the brakes and a rising one helps them. The smaller the second number of a
      gradient, the steeper it is. Wet rails, a following wind and lost brake power all lengthen the stop.
    citation: IRISET S-1 9.1
  - text: >-
      The **train** matters too. Air brakes stop it sooner than vacuum brakes. A loaded goods train has little brake
      power for its weight, and can need over twice the room of a passenger train at the same speed. So much is
      uncertain that the figures come from test runs and tables, and are estimates.
    citation: IRISET S-1 9.1
  - text: >-
      This is why a Distant stands at least {distant_m} m out, and why a second is needed when emergency braking takes
      more than {second_distant_braking_m} m. The overlap is never counted as room for braking.
    citation: IRISET S-1 6.3; IRSEM 7.1.13
    pictures: [distant, goods-warning]
