package example;

import dev.graded.Box;
import dev.graded.grade.Secret;
import java.util.Collection;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface Owners extends JpaRepository<Owner, Long> {
  List<Owner> findByPhone(Box<Secret, String> phone);

  List<Owner> findByPhoneIn(Collection<Box<Secret, String>> phones);

  List<Owner> findByPhoneStartingWith(String prefix);

  @Query("from Owner where lower(phone) = lower(:phone)")
  List<Owner> findByPhoneInAnyCase(String phone);

  long countByPhone(String phone);

  List<Owner> findByPhoneNotNullOrderByPhoneDesc();

  @Query("select phone from Owner where id = :id")
  Box<Secret, String> phoneOf(long id);
}
