package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.dotenv.Evaluation;
import dev.envbinder.core.internal.dotenv.Formula;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.text.Escapes;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A scalar or a list of scalars that has placeholders. Two are equal if their leaf is the same. */
final class PlaceholderValue implements Formula {
  private final PlacedNode leaf;
  private final LayerContents contents;

  PlaceholderValue(PlacedNode leaf, LayerContents contents) {
    this.leaf = leaf;
    this.contents = contents;
  }

  @Override
  public String name() {
    return leaf.name;
  }

  @Override
  public Origin origin(Map<String, Origin> references) {
    return contents.origin(leaf, references);
  }

  @Override
  public Runnable start(Evaluation evaluation) {
    return new Work(evaluation);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PlaceholderValue value && leaf == value.leaf;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(leaf);
  }

  private final class Work implements Runnable {
    private final Evaluation evaluation;
    private final StringJoiner list = new StringJoiner(",", "[", "]");
    private @Nullable Substitution current;
    private int index;

    Work(Evaluation evaluation) {
      this.evaluation = evaluation;
    }

    @Override
    public void run() {
      List<Node> items = leaf.node.items();
      for (; index < items.size(); index++, current = null) {
        Node item = items.get(index);
        if (current == null) {
          current = new Substitution(item, contents.dialect, evaluation);
        }
        if (!current.advance()) {
          return;
        }
        if (leaf.node.form() != Node.Form.LIST) {
          evaluation.finish(current.text());
          return;
        }
        if (!add(current, item)) {
          return;
        }
      }
      evaluation.finish(list.toString());
    }

    private boolean add(Substitution done, Node item) {
      List<String> texts = done.items(leaf.node.style() == Node.Style.BRACKETED_YAML);
      if (texts == null) {
        String message = "has an item on line " + item.line() + " that is null; quote it";
        evaluation.fail(Kind.INVALID, message);
        return false;
      }
      for (String text : texts) {
        list.add(Escapes.json(text));
      }
      if (list.length() > Limits.VALUE) {
        evaluation.fail(Kind.LIMIT, Limits.PAST_VALUE);
        return false;
      }
      return true;
    }
  }
}
