"""Live rooms. One process owns a room's world, and nothing leaves the room before it has been stored."""
