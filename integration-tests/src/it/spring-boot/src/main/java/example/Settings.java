package example;

import dev.graded.Box;
import dev.graded.grade.Secret;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.validation.annotation.Validated;

@Validated
@ConfigurationProperties(prefix = "shop", ignoreUnknownFields = false)
record Settings(
    @Size(min = 10) Box<Secret, String> apiKey,
    @DefaultValue("1234") Box<Secret, Integer> pin,
    @DurationUnit(ChronoUnit.HOURS) Box<Secret, Duration> rotation,
    @Valid Box<Secret, Card> card,
    List<Box<Secret, Integer>> codes,
    Map<String, Box<Secret, Integer>> doors,
    Box<Secret, List<String>> words) {}
