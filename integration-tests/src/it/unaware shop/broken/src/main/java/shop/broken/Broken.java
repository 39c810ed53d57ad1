package shop.broken;

class Broken extends Absent {}
