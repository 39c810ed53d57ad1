package dev.graded.validation;

import dev.graded.Box;
import jakarta.validation.Path;
import jakarta.validation.Validator;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.valueextraction.ValueExtractor;
import jakarta.validation.valueextraction.ValueExtractor.ValueReceiver;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.hibernate.validator.messageinterpolation.ExpressionLanguageFeatureLevel;
import org.jspecify.annotations.Nullable;

/**
 * The caller's validation, at the point where it has met a box. Only that one knows the group, the
 * clock, the mappings and the injected validators, and the public API gives an extractor none of
 * them. So this reads them from behind the receiver, and makes another receiver whose failures go
 * to a listener and not into the result.
 */
final class Engine {
  private static final String CONTEXT = "validationContext";
  private static final String EXTRACTION = "currentValueExtractionPathNode";

  private final Internal receiver;
  private final Internal context;
  private final Internal position;

  /** The validator of a cascade, or else the constraint that stands on a type argument. */
  private final Internal owner;

  private final boolean cascade;

  /** What is declared on the type arguments from the box on. */
  private final Internal declaration;

  private int entered;

  Engine(ValueReceiver receiver) {
    this.receiver = new Internal(receiver);
    context = this.receiver.field(CONTEXT);
    position = this.receiver.field("valueContext");
    owner = this.receiver.field("this$0");
    cascade = owner.object() instanceof Validator;
    declaration = this.receiver.field(cascade ? "cascadingMetaData" : EXTRACTION);
  }

  /** The validation's own state, or a listener's stand-in for it. */
  Internal context() {
    return context;
  }

  Path path() {
    return currentPath().as(Path.class);
  }

  Path pathWithin() {
    return Paths.extended(currentPath(), "contents").as(Path.class);
  }

  /** Equal for two meetings with one box if both would check the same. */
  Object task() {
    return List.of(declaration, position.get("getCurrentGroup"));
  }

  /** Whether the contents themselves are under {@code @Valid}. */
  boolean isMarkedValid() {
    return cascade && declaration.get("isCascading").as(Boolean.class);
  }

  /** The constraint that is being checked, if it stands right on the box's type argument. */
  @Nullable ConstraintDescriptor<?> constraintOnContents() {
    return cascade || declaration.get("hasNext").as(Boolean.class)
        ? null
        : owner.get("getDescriptor").as(ConstraintDescriptor.class);
  }

  /** Checks what is declared on the box's type argument. */
  void validateContents(Box<?, ?> box, @Nullable Object contents, InvocationHandler listener) {
    receiver
        .another(owner, listening(listener), inside(box), declaration)
        .as(ValueReceiver.class)
        .value(null, contents);
  }

  /** Checks an item of the contents as a bean. */
  void validateItem(Box<?, ?> box, Object item, InvocationHandler listener) {
    owner.call(
        "validateCascadedAnnotatedObjectForCurrentGroup",
        item,
        listening(listener),
        inside(box),
        declaration);
  }

  /** The items that {@code @Valid} on a property would reach, by the caller's own extractors. */
  List<Item> itemsOf(Object container) {
    List<Item> items = new ArrayList<>();
    Collection<?> extractors =
        owner
            .field("valueExtractorManager")
            .get("getResolver")
            .get(
                "getValueExtractorCandidatesForContainerDetectionOfGlobalCascadedValidation",
                container.getClass())
            .as(Collection.class);
    for (Object each : extractors) {
      Internal described = new Internal(each);
      Class<?> type = described.get("getContainerType").as(Class.class);
      TypeVariable<?>[] parameters = type.getTypeParameters();
      int index = List.of(parameters).indexOf(described.get("getExtractedTypeParameter").object());
      @SuppressWarnings("unchecked") // It was chosen for the container's class.
      var extractor = (ValueExtractor<Object>) described.get("getValueExtractor").object();
      extractor.extractValues(container, new Item.Collector(type, index < 0 ? null : index, items));
    }
    return items;
  }

  /** The failure that a listener is told of, with the path from the box on. */
  Finding findingIn(Object[] arguments) {
    Internal said = new Internal(arguments[1]);
    // Since 9.2 the constraint comes within the second argument.
    Object constraint =
        arguments.length > 2 ? arguments[2] : said.get("getConstraintDescriptor").object();
    return new Finding(
        stepsTo(said.get("getPath").as(Path.class)),
        (ConstraintDescriptor<?>) constraint,
        new Finding.Remarks(
            said.get("isCustomViolation").as(Boolean.class)
                ? said.get("getMessage").as(String.class)
                : null,
            said.get("getExpressionLanguageFeatureLevel").as(ExpressionLanguageFeatureLevel.class),
            said.get("getMessageParameters").as(Map.class),
            said.get("getExpressionVariables").as(Map.class),
            said.call("getDynamicPayload")));
  }

  /** The steps from the box to a path within it. */
  List<Step> stepsTo(Path within) {
    return Step.of(within, Paths.length(path()) + 1);
  }

  /** Adds a violation to the result, with the box as its invalid value and its leaf bean. */
  void report(Finding finding, Box<?, ?> box) {
    Internal path = Paths.of(finding.path(), currentPath());
    Internal told = context.get("createConstraintValidatorContextFor", finding.constraint(), path);
    finding.tell(told);
    Internal blamed = inside(box);
    blamed.call("setCurrentValidatedValue", box);
    Object said = told.get("getConstraintViolationCreationContexts").as(List.class).get(0);
    context.call("addConstraintFailure", blamed, said, finding.constraint());
  }

  /** A class's own group sequence goes by the receiver's verdict, and not by the violations. */
  void markFailed() {
    if (!cascade) {
      receiver.set("success", false);
    }
  }

  private Internal currentPath() {
    return position.get("getPropertyPath");
  }

  private Object listening(InvocationHandler listener) {
    Class<?> type = receiver.typeOfField(CONTEXT);
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, listener);
  }

  /**
   * A position one node further on. The validator writes values and keys into the last node, and
   * skips a bean that it has seen at the same path, so each gets a node of its own.
   */
  private Internal inside(Box<?, ?> box) {
    Internal path = Paths.extended(currentPath(), "contents" + entered++);
    Internal inside =
        position
            .neighbour("ValueContexts")
            .get("getLocalExecutionContextForBean", box, path, position);
    inside.call("setCurrentGroup", position.get("getCurrentGroup"));
    return inside;
  }
}
