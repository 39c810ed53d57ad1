package example;

import dev.graded.Box;
import dev.graded.grade.Secret;
import jakarta.validation.Valid;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
record OwnerApi(Owners owners, Settings settings) {
  @PostMapping("/owners")
  Owner create(@Valid @RequestBody Owner owner) {
    return owners.save(owner);
  }

  @GetMapping("/owners/{id}/contact")
  Contact contact(@PathVariable long id, @RequestHeader("X-Key") Box<Secret, String> key) {
    if (!settings.apiKey().matches(key.reveal(Secret.class))) {
      throw new ResponseStatusException(HttpStatus.FORBIDDEN);
    }
    return new Contact(owners.phoneOf(id).reveal(Secret.class));
  }
}
