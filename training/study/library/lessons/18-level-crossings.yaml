format: 1
chapter: 18
topic: level-crossings
title: Level crossings
try_it: [page:gate-class]
parts:
  - text: >-
      Crossings are classed by their traffic, counted in **train vehicle units** (TVU): trains a day multiplied by
      road vehicles a day. A motor vehicle or bullock cart is one unit, and {rickshaws_to_a_unit} rickshaws make one.
      Special class is above {gate_class_special_tvu} TVU, class A above {gate_class_a_tvu} and class B above
      {gate_class_b2_tvu}. Other road crossings are class C, and cattle crossings class D.
    citation: IRISET S-1 18.2
  - text: >-
      Telephones and bells help a gateman, but leave safety in that one person's hands. An **interlocked** gate is
      tied to signals, so that road and rail cannot both be given the crossing. The signal comes OFF only with the
      gate closed and locked.
    citation: IRISET S-1 18.4
  - text: >-
      Between stations, the **gate signal** stands at least {gate_signal_m} m from the crossing in multiple-aspect
      territory, with a Distant before it. Its G marker lets a Loco Pilot pass it at ON under the gate rules. A
      station stop signal that also protects a gate has no G marker, because it guards more than the gate.
    citation: IRISET S-1 18.4, 18.6.1
    pictures: [distant, gate]
  - text: >-
      A gate in a route or its signal overlap must be closed before the signal is taken OFF. A gate in the block
      overlap does not prevent Line Clear.
    citation: IRISET S-1 18.3
  - text: >-
      In automatic block, nobody announces each train. Every gate is interlocked, a bell is rung by the approaching
      train, and **approach locking** holds the gate once the train is too near to stop. The signal's A marker lights
      only while the gate is closed and locked. With it dark, treat the gate as open.
    citation: IRISET S-1 18.8, 13.5.3
