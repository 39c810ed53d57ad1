package example;

import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/owners/{id}/edit")
record OwnerPage(Owners owners) {
  @ModelAttribute
  Owner owner(@PathVariable long id) {
    return owners.findById(id).orElseThrow();
  }

  @GetMapping
  String edit() {
    return "edit";
  }

  @PostMapping
  String update(@Valid @ModelAttribute Owner owner, BindingResult result) {
    if (result.hasErrors()) {
      return "edit";
    }
    owners.save(owner);
    return "redirect:/owners/{id}/edit";
  }
}
