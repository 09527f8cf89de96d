"""A wayside station on a line of its own, for tests that change the plan."""

#                                  siding  ------\
#                               /---- loop -------+--(S5)--\---- sand hump
#  >--(D)--------(S1)----------+----- main ----------(S3)---+--------(S7)---->
#     800        1800         101                    3000  102

_FILE = """\
format: 1
name: wayside
title: A wayside station
speed_kmh: 100
roads:
  - {{id: main, name: Main, level: 2, from: 0, to: 6000, direction: up, begins: boundary, ends: boundary}}
  - {{id: loop, name: Loop, level: 1, from: 2080, to: 3100, direction: up, ends: {loop_ends}}}
  - {{id: siding, name: Siding, level: 0, from: 2400, to: 2900, begins: buffer-stop, ends: trap}}
stations:
  - id: X
    name: Wayside
    at: 2600
    signals:
      - {{id: D, kind: distant, direction: up, road: main, at: 800}}
      - {{id: S1, kind: home, direction: up, road: main, at: 1800}}
      - {{id: S3, kind: starter, direction: up, road: main, at: 3000}}
      - {{id: S5, kind: starter, direction: up, road: loop, at: 3000}}
      - {{id: S7, kind: advanced-starter, direction: up, road: main, at: {advanced_starter_at}}}
    points:
      - {{id: 101, from: {{road: main, at: 2000}}, to: {{road: loop, at: 2080}}}}
      - {{id: 102, from: {{road: loop, at: 3040}}, to: {{road: main, at: 3110}}}}
      - {{id: 103, from: {{road: siding, at: 2860}}, to: {{road: loop, at: 2940}}}}
    tracks:
      - {{id: 1T, road: main, from: 1800, to: 1980}}
      - {{id: 101T, road: main, from: 1980, to: 2200}}
      - {{id: MT, road: main, from: 2200, to: 3000}}
      - {{id: 102T, road: main, from: 3000, to: {overlap_joint_at}}}
      - {{id: 3T, road: main, from: {overlap_joint_at}, to: {advanced_starter_at}}}
      - {{id: 7T, road: main, from: {advanced_starter_at}, to: 4500}}
      - {{id: LT, road: loop, from: 2080, to: 2900}}
      - {{id: 103T, road: loop, from: 2900, to: 3000}}
      - {{id: 5T, road: loop, from: 3000, to: 3100}}
      - {{id: ST, road: siding, from: 2800, to: 2900}}
"""


def small_line(*, advanced_starter_at=3300, overlap_joint_at=3120, loop_ends="sand-hump"):
    return _FILE.format(advanced_starter_at=advanced_starter_at, overlap_joint_at=overlap_joint_at, loop_ends=loop_ends)
