package shop.legacy;

class Draft extends Absent {}
