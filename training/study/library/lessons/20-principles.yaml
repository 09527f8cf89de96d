format: 1
chapter: 20
topic: principles
title: Principles of signal engineering
try_it: [page:control-table, page:relays]
parts:
  - text: >-
      Stopping every train would be safe, and useless. Signalling must give both safety and efficiency, and a few
      principles keep the two together.
    citation: IRISET S-1 20.1
  - text: >-
      **Fail safe.** A failure of any part must send the signal to its most restrictive aspect, or keep it there. A
      fault may delay a train but must not endanger it. Some faults escape this, such as relay contacts that stick, so
      circuits check that a relay has really dropped.
    citation: IRISET S-1 20.1(a)
    pictures: [red]
  - text: >-
      **Be reliable and simple.** Failing safely still stops trains, and no design covers every fault. Equipment
      should seldom fail, be quick to mend and be easy to extend.
    citation: IRISET S-1 20.1(b)
  - text: >-
      **Be plain to read.** A Loco Pilot has seconds, in any weather. Each line has a signal that is clearly its own.
      Arms on a bracket go from left to right in the order of the lines, with the through line's the highest.
    citation: IRISET S-1 20.1(c)
  - text: >-
      **One aspect, one meaning.** An aspect has the same name and indication everywhere, and each indication has only
      one aspect. Anything else is then known at once to be wrong.
    citation: IRISET S-1 20.1(d)
  - text: >-
      **Ask for a definite action at a definite place.** A normal brake application made at the warning signal should
      stop the train at the next. A signal needs enough sighting distance, and not the longest possible. Use as few
      signals on each route as the capacity needs.
    citation: IRISET S-1 20.1(e), 20.1(f), 20.1(g)
  - text: >-
      **Keep a margin.** Every system lays down its overlap. More aspects give better warning, and allow a shorter
      one.
    citation: IRISET S-1 20.1(h)
