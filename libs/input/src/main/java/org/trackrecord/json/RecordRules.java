package org.trackrecord.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.introspect.VisibilityChecker;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/** Makes a record's JSON follow its declaration: a component that is not {@link Nullable} must be there. */
final class RecordRules extends SimpleModule {

    @Override
    public void setupModule(SetupContext context) {
        context.insertAnnotationIntrospector(new Introspector());
    }

    private static final class Introspector extends NopAnnotationIntrospector {

        @Override
        public JsonSetter.Value findSetterInfo(Annotated member) {
            if (member instanceof AnnotatedParameter parameter
                    && parameter.getDeclaringClass().isRecord()) {
                RecordComponent[] components = parameter.getDeclaringClass().getRecordComponents();
                if (parameter.getOwner().getParameterCount() == components.length
                        && !components[parameter.getIndex()].getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    return JsonSetter.Value.forValueNulls(Nulls.FAIL, Nulls.FAIL);
                }
            }
            return JsonSetter.Value.empty();
        }

        /** A flattened component is no field, and must not catch one of its own fields that has the same name. */
        @Override
        public @Nullable PropertyName findNameForDeserialization(Annotated member) {
            return member instanceof AnnotatedParameter parameter && parameter.hasAnnotation(Flattened.class)
                    ? PropertyName.construct("flattened " + parameter.getIndex())
                    : null;
        }

        /** A record's helper named like a bean property, such as {@code isEmpty()}, is not a field. */
        @Override
        public VisibilityChecker<?> findAutoDetectVisibility(AnnotatedClass type, VisibilityChecker<?> checker) {
            return type.getRawType().isRecord()
                    ? checker.withIsGetterVisibility(JsonAutoDetect.Visibility.NONE)
                    : checker;
        }
    }
}
