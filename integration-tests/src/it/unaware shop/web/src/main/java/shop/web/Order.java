package shop.web;

import lombok.Data;

@Data
public class Order {
  private String item;
}
