package shop.web;

import org.mapstruct.Mapper;

@Mapper
public interface Labels {
  record Label(String item) {}

  Label of(Order order);
}
