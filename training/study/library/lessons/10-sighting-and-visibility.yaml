format: 1
chapter: 10
topic: sighting-and-visibility
title: Sighting and visibility
parts:
  - text: >-
      **Sighting distance** is how far away a Loco Pilot can see a signal's most restrictive aspect in normal weather.
      It must cover the distance run while reacting, and whatever braking has not already begun.
    citation: IRISET S-1 10.1, 10.2
  - text: >-
      With two-aspect signals and no separate Warner, the first news of a stop is the Outer itself. It must then be
      seen from a full braking distance, and everything hangs on a long view that haze or a curve can take away.
      Moving the Warner out to its own post greatly cuts the view that the Outer needs.
    citation: IRISET S-1 10.2, 10.6
    pictures: [arm-on, warner]
  - text: >-
      With multiple aspects, the Loco Pilot acts at a definite place: the signal that shows Caution. The red need not
      be seen from far off. If that yellow is less than {warning_distance_m} m from the red, the warning is carried
      back one more signal.
    citation: IRISET S-1 10.2, 10.4; IRSEM 7.1.15
  - text: >-
      There are still minimum views. A Distant, which nothing announces, must be visible for {distant_visibility_m} m.
      An Inner Distant needs {inner_distant_visibility_m} m, and each stop signal {stop_signal_visibility_m} m without
      a break. Where that cannot be had, speed is restricted.
    citation: IRISET S-1 10.6; IRSEM 7.1.11
  - text: >-
      Poor sighting has only two cures: tell the Loco Pilot sooner, or make the train need less room. So the signal is
      moved or repeated, or the speed is cut. A **warning board** marks where to begin looking for a stop signal. It
      says nothing of the aspect, and is no substitute for a proper view.
    citation: IRISET S-1 10.5
    pictures: [passenger-warning]
