package example;

import dev.graded.Box;
import dev.graded.grade.Secret;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

@Entity
class Owner {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @NotBlank private String name;

  @NotBlank
  @Size(max = 20)
  private Box<Secret, String> phone;

  public Long getId() {
    return id;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public Box<Secret, String> getPhone() {
    return phone;
  }

  public void setPhone(Box<Secret, String> phone) {
    this.phone = phone;
  }
}
