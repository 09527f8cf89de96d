"""What people have done, across exams and the simulator."""
